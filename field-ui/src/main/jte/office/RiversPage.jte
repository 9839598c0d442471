@import org.towerlog.ui.Asset
@param org.towerlog.ui.office.RiversPage view
<link rel="stylesheet" href="${Asset.url("office/rivers.css")}">
<script type="module" src="${Asset.url("office/rivers.js")}"></script>
<div class="heading">
  <h1>Rivers</h1>
  <div class="row no-print">
    @if(view.rivers() > 5)
      <input type="search" id="find" placeholder="Find a river" aria-label="Find a river"
          autocomplete="off">
    @endif
    @if(view.mayWrite())<a class="button" href="/office/bundles">Import a bundle</a>@endif

  </div>
</div>
<p id="no-answer" class="notice bad" role="alert" hidden>
  The office is not answering, so this page may be out of date.
</p>
<div id="rivers" data-updating="${Boolean.toString(view.updating())}">
  @for(var group : view.groups())
    <section class="rivers">
      <h2>${group.title()} <span class="muted">${group.rivers().size()}</span></h2>
      <table>
        <thead><tr>
          <th scope="col" class="name">River</th>
          <th scope="col" class="species">Species</th>
          <th scope="col" class="num day">Yesterday</th>
          <th scope="col" class="num sum">Season</th>
          <th scope="col" class="curve">Run</th>
          <th scope="col" class="rank">Rank to date</th>
          <th scope="col" class="against">Outlook against goal</th>
          <th scope="col" class="contact">Last contact</th>
        </tr></thead>
        @for(var river : group.rivers())@template.office.River(river)@endfor
      </table>
    </section>
  @else
    <section class="card narrow">
      <h2>No river has reported yet</h2>
      <p>
        A river appears here with its camp's first sync or bundle.
        ${view.admin() ? "Start by giving" : "Ask an admin to give"} the camp's laptop a token.
      </p>
      @if(view.admin())
        <p><a class="button primary" href="/office/admin#laptops">Add a laptop</a></p>
      @endif
    </section>
  @endfor
</div>
<p id="none-found" role="status" hidden>No river has that in its name.</p>
@if(view.rivers() > 0)
  <ul class="key muted">
    <li>
      <svg class="spark" viewBox="0 0 24 12" aria-hidden="true"><path class="now"
          d="M1 6H23"/></svg>This season
    </li>
    <li>
      <svg class="spark" viewBox="0 0 24 12" aria-hidden="true"><path class="mean"
          d="M0 1H24V11H0"/></svg>Mean of the last 10 years
    </li>
    <li>
      <svg class="spark" viewBox="0 0 24 12" aria-hidden="true"><path class="aim"
          d="M0 6H24"/></svg>Goal
    </li>
    <li>
      <span class="scale" aria-hidden="true"><i class="spread" style="left:0;right:0"></i><i
          class="middle" style="left:50%"></i></span>Likely final run, with its 90% range
    </li>
    <li>Rank 1 is the most fish by this date</li>
  </ul>
@endif
