@import org.towerlog.ui.Words
@param org.towerlog.ui.review.TodayPage view
<link rel="stylesheet" href="/assets/review/review.css">
<link rel="stylesheet" href="/assets/review/today.css">
<script type="module" src="/assets/review/update.js"></script>
<div class="morning">
  <div class="lede">
    <h1><span>${view.site()}, </span>${view.day()}</h1>
    <div id="verdict" data-live>${view.verdict()}</div>
    ${view.picker()}
  </div>
  <section id="runs" class="card" aria-label="The figures" data-live>
    ${view.runs()}
    @if(!view.cautions().isEmpty())
      <details class="cautions warn">
        <summary>${view.cautions().get(0).text()}
          @if(view.cautions().size() > 1)(and ${view.cautions().size() - 1} more)@endif
        </summary>
        @for(var caution : view.cautions())${caution}@endfor
      </details>
    @endif
  </section>
  <section id="chart" class="card" aria-label="The run chart" data-live>
    @if(view.chart() == null)<p class="muted">The chart is coming…</p>@else${view.chart()}@endif
  </section>
  <section id="needs" class="card" aria-label="Needs you" data-live>
    <h2>Needs you@if(!view.needs().open().isEmpty()) (${view.needs().open().size()})@endif</h2>
    <div class="list">
      ${view.needs()}
      @if(view.checklist() != null)
        <details class="no-print">
          <summary>Set-up: ${Words.count(view.checklist().left(), "step")} left</summary>
          ${view.checklist()}
        </details>
      @endif
    </div>
    @if(!view.water().isEmpty())<p class="water">${view.water()}</p>@endif
  </section>
  <section id="day" class="card" aria-label="The day and its sign-off">
    ${view.hours()}
    ${view.signOff()}
    <div id="update"></div>
  </section>
</div>
