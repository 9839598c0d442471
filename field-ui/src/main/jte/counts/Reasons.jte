<datalist id="reasons">
  <option value="Water too muddy"></option>
  <option value="High water"></option>
  <option value="Glare, fog or darkness"></option>
  <option value="Lightning or wind"></option>
  <option value="Bear or other danger"></option>
  <option value="Repairing panels, lights or sonar"></option>
  <option value="Nobody on the tower"></option>
</datalist>
