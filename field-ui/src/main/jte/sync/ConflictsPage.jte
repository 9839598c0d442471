@param org.towerlog.ui.sync.ConflictsPage view
<h1>Conflicts</h1>
@if(view.cards().isEmpty())
  <p class="notice good">
    There are none. A conflict arises when two computers give one record different values between
    syncs.
  </p>
  <p><a class="button primary" href="${view.reviewHref()}">Back to Today</a></p>
@else
  <p>
    Two computers gave each of these records different values between syncs. Both are kept, and
    every computer uses the same one until a lead or the office chooses.
  </p>
  @if(view.total() > view.cards().size())
    <p>These are the first ${view.cards().size()} of ${view.total()}.</p>
  @endif
  <div class="narrow">@for(var card : view.cards())${card}@endfor</div>
@endif
