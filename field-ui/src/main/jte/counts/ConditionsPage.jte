@import org.towerlog.ui.Words
@param org.towerlog.ui.counts.ConditionsPage view
<div class="heading narrow">
  <h1>Water and weather, ${Words.weekday(view.date())}</h1><a class="button"
      href="${view.back().href()}">${view.back().label()}</a>
</div>
<form class="card narrow" method="post" action="${view.action()}" autocomplete="off">
  <p class="muted">All of this is optional.</p>
  @for(var shift : view.shifts())
    <fieldset>
      <legend>Shift ${shift.number()}, ${shift.hours()}</legend>
      <input type="hidden" name="version${shift.number()}" value="${shift.version()}">
      <div class="fields">
        <label>
          Water level (cm) <input name="level${shift.number()}" value="${shift.level()}"
              inputmode="decimal">
        </label>
        <label>
          Water temperature (°C) <input name="temperature${shift.number()}"
              value="${shift.temperature()}" inputmode="decimal">
        </label>
        <label>
          Weather <input name="weather${shift.number()}" value="${shift.weather()}" list="weather"
              maxlength="100">
        </label>
      </div>
    </fieldset>
  @endfor
  <datalist id="weather">
    @for(var word : java.util.List.of("Clear", "Partly cloudy", "Overcast", "Rain", "Fog", "Smoke",
        "Wind"))
      <option value="${word}"></option>
    @endfor
  </datalist>
  <div class="row">
    @template.kit.By()
    <button class="primary">Save</button>
  </div>
</form>
