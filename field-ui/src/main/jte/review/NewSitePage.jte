@param org.towerlog.ui.review.NewSitePage view
<link rel="stylesheet" href="/assets/review/today.css">
<div class="heading"><div>${view.message()}</div>${view.picker()}</div>
@if(view.checklist() != null)
  <section class="card narrow"><h2>Set up the site</h2>${view.checklist()}</section>
@endif
