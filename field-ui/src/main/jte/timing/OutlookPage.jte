@param org.towerlog.ui.timing.OutlookPage view
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
${view.body()}
