@param org.towerlog.ui.sites.SettingsPage view
<div class="heading"><h1>Settings</h1><a class="button" href="/setup">Add another site</a></div>
<div class="cards">
  <form id="crew-names" class="card" method="post" action="${view.action()}/crew"
      autocomplete="off">
    <h2>Crew</h2>
    <label>The names offered on the tower screen, one to a line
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
    <div class="fields">
      @if(view.counted())
        <label class="wide">
          Reason <input name="reason" maxlength="2000"><small>Needed if you change how it is
          counted, because that recalculates every season, past ones too.</small>
        </label>
      @endif
      @template.kit.By()
      @if(view.counted())${view.pin()}@endif
    </div>
    <button>Save the site</button>
  </form>
  @for(var panel : view.panels())${panel}@endfor
</div>
