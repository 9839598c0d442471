@import org.towerlog.ui.chart.Series.Shape
@param java.util.List<org.towerlog.ui.chart.Series> entries
<ul class="legend">
  @for(var series : entries)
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
