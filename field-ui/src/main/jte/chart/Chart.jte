@param org.towerlog.ui.chart.Chart view
<figure class="chart">
  <figcaption>${view.title()}</figcaption>
  <div class="y-title">${view.y().title()}</div>
  <div class="plot" aria-hidden="true" style="--bar:${view.x().length(view.spacing() * 0.8)}%">
    @template.chart.Ticks(view.y(), false)
    @template.chart.Ticks(view.x(), true)
    @template.chart.Marks(view)
  </div>
  @if(!view.x().title().isEmpty())<div class="x-title">${view.x().title()}</div>@endif
  @template.chart.Legend(view.legend())
</figure>
