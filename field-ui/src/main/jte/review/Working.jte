@import org.towerlog.ui.Words
@param org.towerlog.ui.review.Working view
<section class="card" id="working-${view.species()}">
  <h2>${Words.name(view.species())}: the working</h2>
  <p>${view.source()}</p>
  ${view.shifts()}
  @if(!view.steps().isEmpty())
    <ol class="steps">@for(var step : view.steps())<li>${step}</li>@endfor</ol>
  @endif
</section>
