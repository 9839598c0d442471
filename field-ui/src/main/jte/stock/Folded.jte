@param org.towerlog.ui.stock.Folded view
<details><summary>${view.summary()}</summary>${view.part()}</details>
