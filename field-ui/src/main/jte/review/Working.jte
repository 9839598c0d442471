@import org.towerlog.ui.Words
@param org.towerlog.ui.review.Working view
<details class="card" id="working-${view.species()}">
  <summary>${Words.name(view.species())}: how the estimate was reached</summary>
  <p>${view.source()}</p>
  ${view.shifts()}
  @if(!view.steps().isEmpty())
    <ol class="steps">@for(var step : view.steps())<li>${step}</li>@endfor</ol>
  @endif
</details>
