@param org.towerlog.ui.kit.Folded view
<details><summary>${view.summary()}</summary>${view.part()}</details>
