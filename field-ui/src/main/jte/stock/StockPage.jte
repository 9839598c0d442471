@param org.towerlog.ui.stock.StockPage view
<link rel="stylesheet" href="/assets/stock/stock.css">
<div class="stock">
  <div class="heading"><h1>${view.name()}</h1>${view.tabs()}</div>
  <p class="source muted">${view.source()}</p>
  @for(var part : view.parts())${part}@endfor
</div>
