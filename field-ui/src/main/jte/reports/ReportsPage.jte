@param org.towerlog.ui.reports.ReportsPage view
<div class="heading"><h1>Reports and exports, ${view.year()}</h1>${view.picker()}</div>
<div class="columns">@for(var offer : view.offers())${offer}@endfor</div>
