@param org.towerlog.ui.office.Sparkline view
<svg class="spark" viewBox="0 0 140 40" aria-hidden="true">
  <path class="mean" d="${view.mean()}"/>
  <path class="aim" d="${view.goal()}"/>
  <path class="now" d="${view.season()}"/>
  <path class="end" d="${view.end()}"/>
</svg>
