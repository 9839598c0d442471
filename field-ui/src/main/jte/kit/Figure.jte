@param org.towerlog.ui.kit.Figure view
<div class="figure">
  <span class="label">${view.label()}</span>
  @if(view.href() == null)
    <strong>${view.value()}</strong>
  @else
    <a href="${view.href()}" title="How this was reached"><strong>${view.value()}</strong></a>
  @endif
  <span class="detail">${view.detail()}</span>
</div>
