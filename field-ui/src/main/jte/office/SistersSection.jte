@import org.towerlog.ui.Words
@param org.towerlog.ui.office.SistersSection view
<section class="card" id="sisters">
  <h2>Sister rivers</h2>
  <p class="muted">
    A camp's outlook is better with its sister river's daily estimates. They are sent if the two
    name each other, if every token for the river covers both, or if you allow it.
  </p>
  <ul class="members">
    @for(var pair : view.pairs())
      <li class="line">
        <p>${pair.names()} <span
            class="badge ${pair.sent() ? "good" : "warn"}">${pair.sent() ? "Sent"
            : "Not sent"}</span>
          <small>${pair.why()}</small></p>
        @if(pair.action() != null)
          <form method="post" action="/office/sisters/${pair.action()}">
            <input type="hidden" name="sister" value="${pair.sister()}">
            <button name="site" value="${pair.site()}">
              ${Words.name(pair.action())}<span class="unseen">: ${pair.names()}</span>
            </button>
          </form>
        @endif
      </li>
    @else
      <li class="line">No river here names another as its sister.</li>
    @endfor
  </ul>
</section>
