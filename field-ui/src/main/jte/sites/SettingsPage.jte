@param org.towerlog.ui.sites.SettingsPage view
<div class="heading"><h1>Settings</h1><a class="button" href="/setup">Add another site</a></div>
<div class="cards">
  <form id="crew-names" class="card" method="post" action="${view.action()}/crew"
      autocomplete="off">
    <h2>Crew</h2>
    <label>The names offered on the Count screen, one to a line
      <textarea name="crew"
          rows="${Math.max(4, view.crew().size() + 1)}">${String.join("\n", view.crew())}</textarea>
    </label>
    <p><small>Taking a name off the list does not touch that person's counts.</small></p>
    <div class="row">
      @template.kit.By()
      <button>Save the crew</button>
    </div>
  </form>
  <form id="site" class="card" method="post" action="${view.action()}" autocomplete="off">
    <h2>The site</h2>
    <input type="hidden" name="version" value="${view.version()}">
    ${view.fields()}
    <h3>${view.protocolHeading()}</h3>
    @if(!view.years().isEmpty())
      <p>
        <small>
          Seasons that have counts stay as they are. To change one, see <a href="#seasons">Protocols
          by season</a>.
        </small>
      </p>
    @endif
    ${view.protocol()}
    <div class="fields">
      @template.kit.By()
      @if(!view.years().isEmpty())${view.pin()}@endif
    </div>
    <button>Save the site</button>
  </form>
  @if(!view.years().isEmpty())
    <form id="seasons" class="card" action="${view.action()}/protocol">
      <h2>Protocols by season</h2>
      ${view.seasons()}
      <div class="row">
        <label>Season
          <select name="year">@for(int year : view.years())<option>${year}</option>@endfor</select>
        </label>
        <button>Correct this season</button>
      </div>
      <p><small>You will see what changes before anything is saved.</small></p>
    </form>
  @endif
  @for(var panel : view.panels())${panel}@endfor
</div>
