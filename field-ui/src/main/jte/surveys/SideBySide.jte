@param org.towerlog.ui.surveys.SideBySide view
<div class="columns"><div>${view.left()}</div><div>${view.right()}</div></div>
