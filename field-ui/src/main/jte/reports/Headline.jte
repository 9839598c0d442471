@param org.towerlog.ui.reports.Headline view
<h2 class="headline">${view.text()}</h2>
