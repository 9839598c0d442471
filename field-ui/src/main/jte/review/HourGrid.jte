@import org.towerlog.ui.Words
@param org.towerlog.ui.review.HourGrid view
<h2>${view.caption()}</h2>
<p class="muted">
  Net fish${view.clarity() ? ", with the clarity in small type" : ""}. ✕ not usable, ? nothing
  saved.
</p>
<div class="scroll tall" tabindex="0" role="group" aria-label="${view.caption()}">
<table class="grid">
<thead>
  <tr>
    <th scope="col">Day</th>
    @for(int hour : view.hours())<th scope="col">${hour}</th>@endfor
    <th scope="col">Estimate</th>
    <th scope="col">Signed</th>
  </tr>
</thead>
<tbody>
@for(var row : view.rows())
<tr>
  <th scope="row"><a href="${row.href()}">${Words.day(row.date())}</a></th>
  @for(var cell : row.hours())
    <td class="s${cell.shade()}">${cell.text()}<sub>${cell.clarity()}</sub></td>
  @endfor
  <td class="num">${row.estimate()}</td>
  <td>${row.signed()}</td>
</tr>
@endfor
</tbody>
</table>
</div>
