@param org.towerlog.ui.timing.OutlookDetails view
<section class="card">${view.summary()}</section>
<div class="columns">
  @for(var chart : view.charts())<section class="card">${chart}</section>@endfor
</div>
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
    @if(!view.diagnostics().rows().isEmpty())
      <details><summary>For the biometrician</summary>${view.diagnostics()}</details>
    @endif
    <p class="row no-print">
      @for(var link : view.links())<a class="button"
          href="${link.href()}">${link.label()}</a>@endfor
    </p>
  </section>
</div>
