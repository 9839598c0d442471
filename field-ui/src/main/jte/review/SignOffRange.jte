@import org.towerlog.ui.Words
@param org.towerlog.ui.review.SignOffRange view
!{var dates = java.util.List.copyOf(view.fingerprints().keySet());}
<h1>Sign off days</h1>
<form class="card" method="post" action="${view.action()}">
  <p>
    Look down the days below. Signing them off says that they are complete and believable, and
    settles what the checks found on them. A day that changes later comes back.
  </p>
  @for(var day : view.fingerprints().entrySet())
    <input type="hidden" name="${day.getKey().toString()}" value="${day.getValue()}">
  @endfor
  <div class="row">
    <label>From
      <select name="from">
        @for(var date : dates)<option value="${date.toString()}">${Words.day(date)}</option>@endfor
      </select>
    </label>
    <label>To
      <select name="to">
        @for(var date : dates)
          <option value="${date.toString()}" selected="${date == dates.get(dates.size() - 1)}">
            ${Words.day(date)}
          </option>
        @endfor
      </select>
    </label>
    <label class="by">Your name
      <input name="by" maxlength="100" list="crew" autocomplete="off" value="${view.lead()}">
    </label>
    ${view.pin()}
    <button class="primary">Sign off these days</button>
  </div>
</form>
<section class="card">${view.days()}</section>
