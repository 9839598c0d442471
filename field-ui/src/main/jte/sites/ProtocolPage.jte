@param org.towerlog.ui.sites.ProtocolPage view
<div class="heading"><h1>${view.title()}</h1><a class="button" href="${view.back()}">Back</a></div>
<form class="card narrow" method="post" action="${view.action()}" data-target="#preview"
    autocomplete="off">
  <p>${view.now()} Earlier seasons stay as they are.</p>
  <input type="hidden" name="version" value="${view.version()}">
  ${view.fields()}
  <div id="preview" aria-live="polite"><button class="primary">Show what will change</button></div>
</form>
