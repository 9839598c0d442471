@param org.towerlog.ui.kit.Bullets view
<ul>@for(var item : view.items())<li>${item}</li>@endfor</ul>
