@import org.towerlog.ui.chart.Series.Shape
@param org.towerlog.ui.chart.Chart view
@for(var series : view.series())
  @if(series.shape() == Shape.LINE || series.shape() == Shape.BAND)
    <svg class="${series.css()}" viewBox="0 0 100 100" preserveAspectRatio="none"
        data-name="${series.name()}"><path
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
