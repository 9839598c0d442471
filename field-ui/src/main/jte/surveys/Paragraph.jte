@param org.towerlog.ui.surveys.Paragraph view
<p>${view.text()}</p>
