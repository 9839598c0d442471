@import org.towerlog.ui.chart.Series.Shape
@param org.towerlog.ui.chart.Chart view
<figure class="chart">
  <figcaption>${view.title()}</figcaption>
  <div class="y-title">${view.y().title()}</div>
  <div class="plot" aria-hidden="true" style="--bar:${view.x().length(view.spacing() * 0.8)}%">
    @for(var tick : view.y().ticks())
      <div class="y-tick" style="bottom:${view.y().at(tick.value())}%">
        <span>${tick.label()}</span>
      </div>
    @endfor
    @for(var tick : view.x().ticks())
      <div class="x-tick" style="left:${view.x().at(tick.value())}%">
        <span>${tick.label()}</span>
      </div>
    @endfor
    @for(var series : view.series())
      @if(series.shape() == Shape.LINE || series.shape() == Shape.BAND)
        <svg class="${series.css()}" viewBox="0 0 100 100" preserveAspectRatio="none"><path
            d="${view.path(series)}"/></svg>
      @else
        @for(var point : series.points())
          @if(series.shape() == Shape.RANGE)
            <div class="${series.css()}" style="${view.span(point.low(), point.high())}"></div>
          @elseif(!Double.isNaN(point.y()))
            <a class="${series.css()}"
                style="${view.box(point, series.shape() == Shape.BARS ? 0 : point.y(), point.y())}"
                title="${point.label()}" href="${point.href()}" tabindex="-1"></a>
            @if(point.high() > point.low())<i class="whisker"
                style="${view.box(point, point.low(), point.high())}"></i>@endif
          @endif
        @endfor
      @endif
    @endfor
  </div>
  @if(!view.x().title().isEmpty())<div class="x-title">${view.x().title()}</div>@endif
  <ul class="legend">
    @for(var series : view.legend())
      <li>
        @if(series.shape() == Shape.LINE || series.shape() == Shape.BAND)
          <svg class="${series.css()}" viewBox="0 0 24 12" aria-hidden="true"><path
              d="${series.shape() == Shape.LINE ? "M0 6H24" : "M0 0H24V12H0"}"/></svg>
        @else
          <i class="${series.css()}"></i>
        @endif
        ${series.name()}
      </li>
    @endfor
  </ul>
</figure>
