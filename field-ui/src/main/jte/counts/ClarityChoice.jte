@import org.towerlog.ui.counts.ClarityChoice
@param ClarityChoice view
<fieldset class="clarity">
  <legend>Water clarity</legend>
  @for(var rating : ClarityChoice.RATINGS)
    <label>
      <input type="radio" name="clarity" value="${rating.value()}"
          checked="${view.chosen() != null && view.chosen() == rating.value()}">
      <strong>${rating.value()} ${rating.name()}</strong>
      <small>${rating.meaning()}@if(rating.value() > view.usable()) Not used.@endif</small>
    </label>
  @endfor
</fieldset>
