@param org.towerlog.ui.stock.Together view
<div class="${view.layout().name().toLowerCase(java.util.Locale.ROOT)}">
  @for(var part : view.parts())${part}@endfor
</div>
