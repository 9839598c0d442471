@param org.towerlog.ui.timing.OutlookDetails view
<section class="card">${view.summary()}</section>
<div class="columns">
  @for(var chart : view.charts())<section class="card">${chart}</section>@endfor
</div>
<div class="columns">@for(var card : view.cards())${card}@endfor</div>
<div class="columns">
  <section class="card">
    <h2>Timing</h2>
    @if(view.quarters().rows().isEmpty())<p>No fish are expected, so the run has no
    dates.</p>@else${view.quarters()}@endif
    <form class="row no-print" method="get">
      <input type="hidden" name="year" value="${view.replay().year()}">
      <input type="hidden" name="species" value="${view.replay().species()}">
      <label>The outlook as it stood on
        <input type="date" name="as-of" value="${view.replay().asOf().toString()}"
            min="${view.replay().earliest().toString()}" max="${view.replay().latest().toString()}">
      </label>
      <button>Show</button>
    </form>
  </section>
  <section class="card" id="how">
    <h2>How it was reached</h2>
    <ol>@for(var step : view.steps())<li>${step}</li>@endfor</ol>
    <p class="no-print">
      <a class="button" href="${view.history().href()}">${view.history().label()}</a>
    </p>
    <details class="no-print">
      <summary>Advanced</summary>
      @if(!view.diagnostics().rows().isEmpty())${view.diagnostics()}@endif
      <p><a href="${view.covariance().href()}">${view.covariance().label()}</a></p>
    </details>
  </section>
</div>
