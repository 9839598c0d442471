@import java.util.List
@import org.towerlog.ui.Words
@param org.towerlog.ui.sites.ProtocolFields view
<script type="module" src="/assets/sites/protocol.js"></script>
<div class="fields">
  <label class="wide">How it is counted
    <select name="preset">
      @for(var preset : view.presets())
        <option value="${preset.code()}" data-values="${preset.values()}"
            selected="${preset.chosen()}">
          ${preset.label()}
        </option>
      @endfor
      <option value="other" selected="${view.custom()}">Another way, set below</option>
    </select>
  </label>
  <label class="wide">
    Escapement goals <input name="goal" value="${view.goals()}"><small>Optional. Such as: chinook
    3300-6500; chum 20000-40000</small>
  </label>
</div>
<details id="protocol" open>
  <summary>Minutes, sections, hours and the rest</summary>
  <div class="fields">
    <label>Counted with
      <select name="gear">
        @for(var gear : List.of("tower", "sonar", "weir", "video"))
          <option value="${gear}" selected="${gear.equals(view.value("gear"))}">
            ${Words.name(gear)}
          </option>
        @endfor
      </select>
      <small>A tower may have a sonar beside it</small>
    </label>
    <label>
      Minutes in each count <input name="period" value="${view.value("period")}"
          inputmode="numeric">
    </label>
    <label>
      Sections <input name="sections" value="${view.value("sections")}"><small>Only if counted
      apart: left, right</small>
    </label>
    <label>Shifts in a day
      <select name="shifts">
        @for(var shifts : List.of("1", "2", "3", "4", "6"))
          <option selected="${shifts.equals(view.value("shifts"))}">${shifts}</option>
        @endfor
      </select>
    </label>
    <label>
      Counting hours <input name="hours" value="${view.value("hours")}"><small>0-24 is all day; 4-24
      skips midnight to 04:00</small>
    </label>
    <label>The day starts at
      <select name="day start">
        @for(int hour = 0; hour < 24; hour++)
          <option value="${hour}"
              selected="${Integer.toString(hour).equals(view.value("day start"))}">
            ${Words.hour(hour)}
          </option>
        @endfor
      </select>
      <small>It is named for the date of its end</small>
    </label>
    <label>Fill missed hours by
      <select name="fill">
        <option value="shift-mean">Shift means</option>
        <option value="time-of-day" selected="${view.value("fill").equals("time-of-day")}">
          Time of day
        </option>
      </select>
      <small>Time of day is better if the same hours are often missed</small>
    </label>
    <label>
      Fish in uncounted hours, % <input name="uncounted share"
          value="${view.value("uncounted share")}" inputmode="decimal"><small>Optional. For hours
      that have never been counted</small>
    </label>
    <label id="usable-clarity">Worst usable clarity
      <select name="usable">
        @for(var clarity : List.of("1", "2", "3", "4", "5"))
          <option selected="${clarity.equals(view.value("usable"))}">${clarity}</option>
        @endfor
      </select>
    </label>
  </div>
</details>
