@import org.towerlog.ui.Words
@param org.towerlog.ui.review.DailyReportPage view
<link rel="stylesheet" href="/assets/review/review.css">
<script type="module" src="/assets/review/update.js"></script>
<div class="heading">
  <h1>${view.site()}: ${Words.fullDate(view.date())}</h1>
  <div class="row">
    <a class="button" href="${view.dayHref()}">Open the day</a><button type="button"
        data-print>Print</button>
  </div>
</div>
<section class="card">
  <h2>Message for the manager</h2>
  <p class="message" id="message">${view.message()}</p>
  <p class="row no-print">
    <button type="button" data-copy="#message" class="primary">Copy the message</button> <small
        id="copied"
        role="status">${view.message().length()} of 160 characters</small>
  </p>
</section>
<section class="card">
  ${view.standing()}
  ${view.estimates()}
  @if(!view.remarks().isEmpty())
    <ul>@for(var remark : view.remarks())<li>${remark}</li>@endfor</ul>
  @endif
</section>
<section class="card"><h2>Net fish by hour</h2>${view.counts()}</section>
