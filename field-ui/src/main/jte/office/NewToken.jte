@param org.towerlog.ui.office.NewToken view
<h3>The token for ${view.device()}</h3>
<p class="token"><code>${view.token()}</code></p>
<p>
  Copy it now, because it is not shown again. Enter it on the laptop's Sync page, with this office's
  address.
</p>
@if(!view.unknownSites().isEmpty())
  <p class="notice plain">
    Not at the office yet: ${view.unknownSites()}. The first sync brings a site, if the laptop gives
    it the same id.
  </p>
@endif
<p><a class="button" href="/office/devices">Done</a></p>
