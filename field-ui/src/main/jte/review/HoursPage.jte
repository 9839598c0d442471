@param org.towerlog.ui.review.HoursPage view
<link rel="stylesheet" href="/assets/review/review.css">
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
@if(view.grid().rows().isEmpty())
  <p>This season has no hourly counts. They appear here once one is saved or imported.</p>
@else
  <section class="card">${view.grid()}</section>
  <section class="card">${view.byHour()}</section>
@endif
