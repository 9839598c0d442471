@param org.towerlog.ui.surveys.Figures view
<div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
