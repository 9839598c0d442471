@import java.util.List
@param org.towerlog.ui.sites.SiteFields view
<div class="fields">
  <label>Site name <input name="name" value="${view.name()}" maxlength="100" required></label>
  <label>
    Species <input name="species" value="${view.species()}" required><small>Such as: chinook,
    chum</small>
  </label>
  <label>Time zone <input name="zone" value="${view.zone()}" list="zones" required></label>
  <label>
    Sonar stations <input name="stations" value="${view.stations()}"><small>Optional. Such as:
    gravel, tower</small>
  </label>
  <label>
    Sister site <input name="sister" value="${view.sister()}" list="sisters"><small>Optional. The
    short name of a river whose run moves with this one's</small>
  </label>
  <label>
    Year starts on <input name="season start" value="${view.seasonStart()}"><small>Month and day.
    Change it only if the run crosses the new year</small>
  </label>
</div>
<datalist id="zones">
  @for(var zone : List.of("America/Anchorage", "America/Adak", "America/Whitehorse",
      "America/Vancouver", "America/Los_Angeles"))
    <option value="${zone}"></option>
  @endfor
</datalist>
<datalist id="sisters">
  @for(var site : view.otherSites().entrySet())
    <option value="${site.getKey()}">${site.getValue()}</option>
  @endfor
</datalist>
