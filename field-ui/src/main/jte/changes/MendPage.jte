@param org.towerlog.ui.changes.MendPage view
<div class="heading">
  <h1>${view.title()}</h1><a class="button" href="${view.back().href()}">${view.back().label()}</a>
</div>
@for(var part : view.parts())${part}@endfor
