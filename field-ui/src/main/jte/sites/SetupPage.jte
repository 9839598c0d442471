@param org.towerlog.ui.sites.SetupPage view
<h1>${view.first() ? "Welcome. Which river are you counting?" : "Add a site"}</h1>
<div class="row">${view.presets()}</div>
<form class="card narrow" method="post" action="/setup" autocomplete="off">
  ${view.fields()}
  ${view.protocol()}
  <div class="fields">
    <label class="wide">
      Crew <input name="crew"><small>Optional. Names or initials, with commas between them</small>
    </label>
    <label>
      Short name <input name="site id" value="${view.id()}" maxlength="40"><small>As the office
      knows the site. Made from the name if empty</small>
    </label>
    @template.kit.By()
  </div>
  <button class="primary">Set up this site</button>
</form>
@if(view.first())
  <p>Replacing a laptop, or missing your records? <a href="/backups">Restore a backup</a>.</p>
@endif
