@import java.util.List
@param org.towerlog.ui.sites.SiteFields view
<div class="fields">
  <label>Site name <input name="name" value="${view.name()}" maxlength="100" required></label>
  <label>
    Species <input name="species" value="${view.species()}" required><small>Such as: chinook,
    chum</small>
  </label>
  <label>Time zone <input name="zone" value="${view.zone()}" list="zones" required></label>
  <label class="wide">
    Escapement goals <input name="goal" value="${view.goals()}"><small>Optional. Such as: chinook
    3300-6500; chum 20000-40000</small>
  </label>
</div>
<datalist id="zones">
  @for(var zone : List.of("America/Anchorage", "America/Adak", "America/Whitehorse",
      "America/Vancouver", "America/Los_Angeles"))
    <option value="${zone}"></option>
  @endfor
</datalist>
<details>
  <summary>
    How it is counted: ${view.periodMinutes()} minutes an hour, ${view.shifts()} shifts
  </summary>
  <div class="fields">
    <label>
      Minutes in each count <input name="period" value="${view.periodMinutes()}"
          inputmode="numeric">
    </label>
    <label>Shifts in a day
      <select name="shifts">
        @for(int shifts : List.of(1, 2, 3, 4, 6))
          <option selected="${shifts == view.shifts()}">${shifts}</option>
        @endfor
      </select>
    </label>
    <label>Worst usable clarity
      <select name="usable">
        @for(int clarity = 1; clarity <= 5; clarity++)
          <option selected="${clarity == view.usableClarity()}">${clarity}</option>
        @endfor
      </select>
    </label>
    <label>
      Sections <input name="sections" value="${view.sections()}"><small>Only if counted apart: left,
      right</small>
    </label>
    <label>
      Sonar stations <input name="stations" value="${view.stations()}"><small>Such as: gravel,
      tower</small>
    </label>
    <label>
      Sister site <input name="sister" value="${view.sister()}"><small>The short name of a river
      whose run moves with this one's</small>
    </label>
    <label>
      Year starts on <input name="season start" value="${view.seasonStart()}"><small>Month and day.
      Change it only if the run crosses the new year</small>
    </label>
  </div>
</details>
