@param org.towerlog.ui.season.AsOfForm view
<form class="row no-print" method="get">
  <input type="hidden" name="year" value="${view.year()}">
  <input type="hidden" name="species" value="${view.species()}">
  <label>Another date <input type="date" name="as-of" value="${view.date().toString()}"></label>
  <button>Compare</button>
</form>
