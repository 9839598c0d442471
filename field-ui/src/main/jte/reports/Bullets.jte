@param org.towerlog.ui.reports.Bullets view
<ul>@for(var item : view.items())<li>${item}</li>@endfor</ul>
