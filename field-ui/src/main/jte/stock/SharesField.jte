@param org.towerlog.ui.stock.SharesField view
<label class="wide">This stock's share of each mixed-stock harvest
  <textarea name="shares" rows="${Math.max(2, view.text().lines().count())}"
      spellcheck="false">${view.text()}</textarea>
  <small>One scenario a line, such as ${view.fisheries().get(0)}=50%, with commas between fisheries.
  A fishery that is not named counts whole.
    The share "sonar" comes from the paired sonar counts. The fisheries are
    ${String.join(", ", view.fisheries())}.</small>
</label>
