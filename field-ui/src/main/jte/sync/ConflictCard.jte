@param org.towerlog.ui.sync.ConflictCard view
<link rel="stylesheet" href="/assets/sync/conflict.css">
<form class="card conflict" method="post" action="${view.action()}">
  <h2>${view.title()} <span class="badge warn">Conflict</span></h2>
  <input type="hidden" name="kind" value="${view.kind()}">
  <input type="hidden" name="key" value="${view.key()}">
  <input type="hidden" name="version" value="${view.version()}">
  <div class="scroll" tabindex="0" role="group" aria-label="${view.title()}">
    <table>
      <thead><tr>
        <th scope="col">Entered by</th>
        @for(var claim : view.claims())
          <th scope="col"><strong>${claim.author()}</strong> on
          ${claim.computer()}<br>${claim.when()}
            @if(!claim.reason().isEmpty())<br><q>${claim.reason()}</q>@endif
            @if(claim.deletion())<br><span class="badge bad">Deleted it</span>@endif
            @if(claim == view.claims().get(0))<br><span class="badge plain">In use</span>@endif
          </th>
        @endfor
      </tr></thead>
      <tbody>
        @for(var row : view.rows())
          <tr class="${row.differs() ? "differs" : null}">
            <th scope="row">
              ${row.name()}@if(row.differs())<span class="unseen"> (differs)</span>@endif
            </th>
            @for(var value : row.values())<td>@if(value.isEmpty())<span class="muted">none
            given</span>@else${value}@endif</td>@endfor
          </tr>
        @endfor
        @if(view.mayResolve())
          <tr>
            <th scope="row">Which is right?</th>
            @for(var claim : view.claims())
              <td>
                <label class="check">
                  <input type="radio" name="keep" value="${claim.id()}" required> Keep<span
                      class="unseen"> that of ${claim.author()} on ${claim.computer()}</span>
                </label>
              </td>
            @endfor
          </tr>
        @endif
      </tbody>
    </table>
  </div>
  @if(view.moreDifferences() > 0)
    <p>${org.towerlog.ui.Words.count(view.moreDifferences(), "more value")} differ.</p>
  @endif
  @if(view.mayResolve())
    <div class="row">
      <label class="grow">
        Reason <input name="reason" maxlength="2000" autocomplete="off" required>
      </label>
      @template.kit.By()
      ${view.pin()}
      <button class="primary">Resolve</button>
    </div>
    @if(view.move() != null)
      <p>Are both right, but for different hours? <a href="${view.move()}">Move one to another
      hour</a></p>
    @endif
  @endif
</form>
