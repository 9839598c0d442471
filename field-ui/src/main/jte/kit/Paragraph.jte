@param org.towerlog.ui.kit.Paragraph view
<p>${view.text()}</p>
