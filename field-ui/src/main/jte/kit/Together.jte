@import org.towerlog.ui.kit.Together.Layout
@param org.towerlog.ui.kit.Together view
@if(view.layout() == Layout.FIGURES)
  <div class="figures">@for(var part : view.parts())${part}@endfor</div>
@else
  <div class="columns">@for(var part : view.parts())<div>${part}</div>@endfor</div>
@endif
