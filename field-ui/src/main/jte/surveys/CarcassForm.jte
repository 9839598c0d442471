@param org.towerlog.ui.surveys.CarcassForm view
!{var typed = view.typed(); boolean correcting = view.tally() == null;}
<script type="module" src="/assets/surveys/carcass.js"></script>
<div class="columns">
  <form id="carcass" class="card narrow" method="post" action="${view.action()}"
      data-target="#tally"
        data-shortest="${view.shortest()}" data-longest="${view.longest()}" autocomplete="off">
    <h2>${correcting ? "Correct this fish" : "Next fish"}</h2>
    <input type="hidden" name="fish" value="${view.id()}">
    <input type="hidden" name="version" value="${view.version()}">
    <input type="hidden" name="checked" value="${typed.length()}">
    <div class="short-fields">
      <label>Date <input type="date" name="date" value="${typed.date()}" required></label>
      <label>
        Reach <input name="reach" value="${typed.reach()}" list="reaches" maxlength="100">
      </label>
      @template.kit.By()
      @if(correcting)
        <label>Species
          <select name="species">
            @for(var species : view.species())<option>${species}</option>@endfor
          </select>
        </label>
      @endif
    </div>
    <fieldset class="sexes">
      <legend>Sex</legend>
      @for(var sex : java.util.List.of("female", "male", "unknown"))
        <label class="check">
          <input type="radio" name="sex" value="${sex}" checked="${sex.equals(typed.sex())}">
          ${org.towerlog.ui.Words.name(sex)} <kbd
              aria-hidden="true">${org.towerlog.ui.Words.name(sex).substring(0, 1)}</kbd>
        </label>
      @endfor
    </fieldset>
    <div class="short-fields">
      <label>
        Length (mm) <input name="length" value="${typed.length()}" inputmode="numeric"
            enterkeyhint="done"><small>Mid-eye to fork</small>
      </label>
      <label>
        Scale card <input name="card" value="${typed.card()}" maxlength="20"><small>Empty if no
        scales</small>
      </label>
      <label>
        Position <input name="position" value="${typed.position()}" inputmode="numeric">
      </label>
    </div>
    <div class="row">
      <label class="grow">Note <input name="note" value="${typed.note()}" maxlength="2000"></label>
      @if(correcting)<label class="grow">Why the change <input name="reason"
          maxlength="2000"></label>@endif
      <button class="primary">Save fish</button>
      @if(correcting)<button name="delete" value="yes">Delete</button>@endif
    </div>
    @if(!correcting)
      <p class="muted">
        From a keyboard: <kbd>F</kbd> or <kbd>M</kbd>, the length, <kbd>Enter</kbd>.
      </p>
    @endif
    <datalist id="reaches">
      @for(var reach : view.reaches())<option value="${reach}"></option>@endfor
    </datalist>
  </form>
  @if(!correcting)
    <section id="tally" class="card" aria-label="The sample so far">${view.tally()}</section>
  @endif
</div>
