@import org.towerlog.ui.Words
@param org.towerlog.ui.counts.CorrectionPage view
!{var count = view.count(); boolean stands = !count.version().isEmpty();}
<link rel="stylesheet" href="/assets/counts/counts.css">
<div class="heading">
  <h1>${view.title()}</h1><a class="button" href="${view.day().href()}">${view.day().label()}</a>
</div>
@for(var notice : view.notices())${notice}@endfor
@if(view.editable())
<form class="card" method="post" action="${view.action()}" autocomplete="off">
  <h2>${stands ? "Correct this count" : "Enter this count"}</h2>
  <input type="hidden" name="version" value="${count.version()}">
  <div class="fish">
    @for(var fish : count.fish())
      <fieldset>
        <legend>${Words.name(fish.species())}</legend>
        <label>
          Up <input name="${fish.species()}.up" value="${fish.up()}" inputmode="numeric"
              aria-label="${Words.name(fish.species())} up">
        </label>
        <label>
          Down <input name="${fish.species()}.down" value="${fish.down()}" inputmode="numeric"
              placeholder="0" aria-label="${Words.name(fish.species())} down">
        </label>
      </fieldset>
    @endfor
  </div>
  ${view.clarity()}
  <div class="fields">
    <label>
      Counted by <input name="observer" value="${count.observer()}" list="crew" maxlength="100">
    </label>
    <label>
      Minutes watched <input name="minutes" value="${count.minutes()}" inputmode="decimal"
          placeholder="${view.periodMinutes()}">
    </label>
    <label>
      Why not counted <input name="missed" value="${count.missed()}" list="reasons"
          placeholder="Empty if it was counted">
    </label>
    <label>Note <input name="note" value="${count.note()}" maxlength="2000"></label>
  </div>
  @template.counts.Reasons()
  <div class="row">
    @if(stands)<label class="grow">Reason for the change <input name="reason" maxlength="2000"
        required></label>@endif
    @template.kit.By()
    <button class="primary">Save</button>
    @if(stands)<button name="delete" value="yes">Delete the count</button>@endif
  </div>
</form>
@if(view.move() != null)
  <section class="card" id="move">
    <h2>Saved under the wrong hour?</h2>
    ${view.move()}
  </section>
@endif
@endif
<section class="card">
  @if(view.history().rows().isEmpty())<p>Nothing has been saved for this
  hour.</p>@else${view.history()}@endif
</section>
