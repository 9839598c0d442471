@param org.towerlog.ui.surveys.MileRows view
<script type="module" src="/assets/surveys/rows.js"></script>
<p class="muted">
  Leave a mile's counts empty if it was not surveyed, and type 0 if it had no fish. <kbd>Enter</kbd>
  moves on.
</p>
<table id="miles" class="entry-rows">
  <thead>
    <tr><th scope="col">River mile</th><th scope="col">Live</th><th scope="col">Dead</th></tr>
  </thead>
  <tbody>
    @for(var mile : view.miles())
      <tr>
        <td>
          <input name="mile" value="${mile.mile()}" inputmode="decimal" aria-label="River mile">
        </td>
        <td>
          <input name="live" value="${mile.live()}" inputmode="numeric" aria-label="Live" data-step>
        </td>
        <td>
          <input name="dead" value="${mile.dead()}" inputmode="numeric" aria-label="Dead" data-step>
        </td>
      </tr>
    @endfor
  </tbody>
</table>
<p class="row">
  <button type="button" id="add-mile">Add a mile</button><output id="mile-total"
      class="grow"></output>
</p>
