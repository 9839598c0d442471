@param org.towerlog.ui.timing.OutlookCard view
<section class="card">
  <div class="heading">
    <h2>${view.title()}</h2>
    @if(view.more() != null)<a href="${view.more().href()}">${view.more().label()}</a>@endif
  </div>
  ${view.body()}
  @if(view.chart() != null)${view.chart()}@endif
</section>
