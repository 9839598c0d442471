@param org.towerlog.ui.chart.Axis axis
@param boolean across
@for(var tick : axis.ticks())
  <div class="${across ? "x-tick" : "y-tick"}"
      style="${across ? "left" : "bottom"}:${axis.at(tick.value())}%">
    <span>${tick.label()}</span>
  </div>
@endfor
