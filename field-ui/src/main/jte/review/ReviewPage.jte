@param org.towerlog.ui.review.ReviewPage view
<link rel="stylesheet" href="/assets/review/review.css">
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
<section class="card">
  <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
  <p class="row">
    @for(var action : view.actions())<a class="button${action.current() ? " primary" : ""}"
        href="${action.href()}">${action.label()}</a>@endfor
  </p>
</section>
<div class="columns">
  <section class="card">
    <h2>What looks wrong</h2>
    ${view.findings()}
  </section>
  <section class="card">
    <h2>What is missing</h2>
    @for(var notice : view.missing())${notice}@endfor
  </section>
</div>
<div class="columns">
  @for(var chart : view.charts())<section class="card">${chart}</section>@endfor
</div>
@for(var panel : view.panels())${panel}@endfor
@if(!view.grid().rows().isEmpty())
  <section class="card">${view.grid()}</section>
  <section class="card">${view.byHour()}</section>
@endif
